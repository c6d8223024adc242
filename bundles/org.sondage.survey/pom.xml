<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sondage</groupId>
    <artifactId>sondage-bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.sondage.survey</artifactId>
  <name>Sondage sections, maps and reports</name>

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
      <artifactId>org.sondage.charts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.export</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.io.project</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.json</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
