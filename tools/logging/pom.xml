<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rdfpath</groupId>
    <artifactId>rdfpath-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>rdfpath-logging</artifactId>
  <description>The launcher's logger. It needs SLF4J 2, and all else is built for Hadoop's 1.7.</description>

  <properties><slf4j.version>2.0.17</slf4j.version></properties>

  <!-- Provided, so that these versions do not reach the module that depends on this one. -->
  <dependencies>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><scope>provided</scope></dependency>
    <dependency>
      <groupId>org.slf4j</groupId><artifactId>slf4j-reload4j</artifactId><version>${slf4j.version}</version><scope>provided</scope>
    </dependency>
  </dependencies>
</project>
