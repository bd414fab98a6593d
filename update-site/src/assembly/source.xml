<?xml version="1.0" encoding="UTF-8"?>
<!-- The source that the GPL asks for. Only the project's own folders are named, so that a user's data are not packed. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>source</id>
  <formats>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>pom.xml</include>
        <include>solarstats</include>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>CITATION.cff</include>
        <include>.mvn/**</include>
        <include>benchmarks/**</include>
        <include>cli/**</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>feature/**</include>
        <include>plugin/**</include>
        <include>test-workflows/**</include>
        <include>update-site/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
        <exclude>**/__pycache__/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
