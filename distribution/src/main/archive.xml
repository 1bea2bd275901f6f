<?xml version="1.0" encoding="UTF-8"?>
<!-- The folder that assembly.xml makes, with what only a release needs. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>zip</format>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/unpacked/stirlab</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/stirlab</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/extras</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <!-- The texts that the libraries' own jars lack. -->
      <directory>src/main/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../api/${build.folder}</directory>
      <outputDirectory>sdk</outputDirectory>
      <includes>
        <include>*-sources.jar</include>
        <include>*-javadoc.jar</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>src/main/bin/stirlab</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../LICENSE</source>
      <outputDirectory>licenses</outputDirectory>
      <destName>Apache-2.0.txt</destName>
    </file>
  </files>
</assembly>
