<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sondage</groupId>
    <artifactId>sondage</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sondage-target-platform</artifactId>
  <packaging>pom</packaging>
  <name>Sondage target platform</name>

  <modules>
    <module>bom</module>
    <module>org.sondage.wrap.jfreechart</module>
    <module>org.sondage.wrap.batik</module>
    <module>org.sondage.wrap.pdfbox</module>
    <module>org.sondage.wrap.poi</module>
    <module>org.sondage.wrap.fastexcel</module>
    <module>org.sondage.wrap.flatlaf</module>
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
