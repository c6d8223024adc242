<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sondage</groupId>
    <artifactId>sondage</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sondage-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Sondage bundles</name>

  <modules>
    <module>org.sondage.api</module>
    <module>org.sondage.numerics</module>
    <module>org.sondage.testkit</module>
    <module>org.sondage.arrays</module>
    <module>org.sondage.forward.kernel</module>
    <module>org.sondage.forward.filter</module>
    <module>org.sondage.forward.integration</module>
    <module>org.sondage.forward.series</module>
    <module>org.sondage.inversion.layered</module>
    <module>org.sondage.inversion.newton</module>
    <module>org.sondage.inversion.smooth</module>
    <module>org.sondage.inversion.bayes</module>
    <module>org.sondage.inversion.direct</module>
    <module>org.sondage.output</module>
    <module>org.sondage.json</module>
    <module>org.sondage.io</module>
    <module>org.sondage.io.spreadsheet</module>
    <module>org.sondage.io.project</module>
    <module>org.sondage.checks</module>
    <module>org.sondage.engine</module>
    <module>org.sondage.geography</module>
    <module>org.sondage.charts</module>
    <module>org.sondage.charts.pdf</module>
    <module>org.sondage.export</module>
    <module>org.sondage.cli</module>
    <module>org.sondage.plugins</module>
    <module>org.sondage.survey</module>
    <module>org.sondage.workbench</module>
    <module>org.sondage.tides</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
