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

  <artifactId>solarstats-knime-api</artifactId>
  <name>SolarStats KNIME declarations</name>
  <description>
    The signatures of KNIME's API that the nodes call, since KNIME's jars are not on Maven Central.
    They have no behaviour ("native" only spares a body) and are never shipped or run. Declare no
    constant's value, as the compiler would copy it. The KNIME suite compares them with the real ones.
  </description>
</project>
