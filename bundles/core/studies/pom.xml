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

  <artifactId>stirlab-studies</artifactId>
  <version>1.0.0</version>
  <description>Sweeps, optimisation, calibration and bench data</description>

  <dependencies>
    <dependency>
      <groupId>org.stirlab</groupId>
      <artifactId>stirlab-lab</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stirlab</groupId>
      <artifactId>stirlab-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stirlab</groupId>
      <artifactId>stirlab-schmidt</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stirlab</groupId>
      <artifactId>stirlab-rallis</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stirlab</groupId>
      <artifactId>stirlab-adiabatic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stirlab</groupId>
      <artifactId>stirlab-losses</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stirlab</groupId>
      <artifactId>stirlab-nodal</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
  </dependencies>
</project>
