<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.solarstats</groupId>
    <artifactId>solarstats</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>solarstats-dialog-generator</artifactId>
  <name>SolarStats dialog generator</name>
  <description>Writes the nodes' dialogs from the steps' settings, at build time. It is never shipped.</description>

  <dependencies>
    <dependency>
      <groupId>org.solarstats</groupId>
      <artifactId>org.solarstats.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.solarstats</groupId>
      <artifactId>solarstats-knime-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.squareup</groupId>
      <artifactId>javapoet</artifactId>
      <version>1.13.0</version>
    </dependency>
  </dependencies>
</project>
