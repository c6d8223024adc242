<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sondage</groupId>
    <artifactId>sondage-bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.sondage.io.spreadsheet</artifactId>
  <name>Sondage spreadsheets</name>

  <dependencies>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.wrap.poi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.wrap.fastexcel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.arrays</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
