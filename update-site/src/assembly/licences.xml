<?xml version="1.0" encoding="UTF-8"?>
<!-- The licences at the top of the site, where they can be read before anything is installed. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>licences</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../plugin/engine/target/classes/licenses</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
</assembly>
