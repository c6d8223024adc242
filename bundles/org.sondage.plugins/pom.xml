<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sondage</groupId>
    <artifactId>sondage-bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.sondage.plugins</artifactId>
  <name>Sondage plugin management</name>

  <dependencies>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.json</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.output</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>org.sondage.testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <scope>provided</scope>
    </dependency>
    <!-- For its package org.sondage.launcher.dropin, which the system bundle exports. -->
    <dependency>
      <groupId>org.sondage</groupId>
      <artifactId>sondage-launcher</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
