<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sondage</groupId>
    <artifactId>sondage-bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.sondage.inversion.smooth</artifactId>
  <name>Sondage many-layer inversions</name>

  <properties>
    <test.compiler.level>4</test.compiler.level>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.forward.filter</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
