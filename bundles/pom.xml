<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stirlab</groupId>
    <artifactId>stirlab-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>stirlab-bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>numerics</module>
    <module>gas-network</module>
    <module>models/schmidt</module>
    <module>models/rallis</module>
    <module>models/adiabatic</module>
    <module>models/empirical</module>
    <module>models/losses</module>
    <module>models/nodal</module>
    <module>models/similarity</module>
    <module>models/fpse</module>
    <module>models/network</module>
    <module>models/cfd</module>
    <module>parts/gases</module>
    <module>parts/drives</module>
    <module>parts/free-piston</module>
    <module>parts/heat-exchangers</module>
    <module>plant/sources</module>
    <module>plant/pumps</module>
    <module>plant/tanks</module>
    <module>plant/demand</module>
    <module>plant/weather</module>
    <module>core/files</module>
    <module>core/composer</module>
    <module>core/lab</module>
    <module>core/studies</module>
    <module>core/pareto</module>
    <module>core/workbook</module>
    <module>core/matlab</module>
    <module>core/cluster</module>
    <module>core/conformance</module>
    <module>core/plugins</module>
    <module>ui/report</module>
    <module>ui/cli</module>
    <module>ui/operations</module>
    <module>ui/workbench</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.stirlab</groupId>
      <artifactId>stirlab-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
