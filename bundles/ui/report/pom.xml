<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stirlab</groupId>
    <artifactId>stirlab-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>stirlab-report</artifactId>
  <version>1.0.0</version>
  <description>The offline HTML report</description>

  <dependencies>
    <dependency>
      <groupId>org.stirlab</groupId>
      <artifactId>stirlab-lab</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.stirlab</groupId>
      <artifactId>stirlab-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
