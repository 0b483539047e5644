<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.rdfpath</groupId>
  <artifactId>rdfpath-bench</artifactId>
  <version>1.1.0</version>
  <description>The benchmark's peers in Java, each a profile with its own class path. Not part of the build: tools/benchmark runs it.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <peer>Peer</peer>
  </properties>

  <build>
    <directory>target/${peer}</directory>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <proc>none</proc>
          <includes>
            <include>peers/Peer.java</include>
            <include>peers/${peer}.java</include>
          </includes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration><outputFile>${project.build.directory}/classpath</outputFile></configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>Jena</id>
      <properties><peer>Jena</peer></properties>
      <dependencies>
        <dependency><groupId>org.apache.jena</groupId><artifactId>jena-tdb2</artifactId><version>5.6.0</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>Spark</id>
      <properties><peer>Spark</peer></properties>
      <dependencies>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-sql_2.13</artifactId><version>4.3.0</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>GraphFrames</id>
      <properties><peer>GraphFrames</peer></properties>
      <dependencies>
        <dependency><groupId>io.graphframes</groupId><artifactId>graphframes-spark3_2.12</artifactId><version>0.11.0</version></dependency>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-sql_2.12</artifactId><version>3.5.7</version></dependency>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-graphx_2.12</artifactId><version>3.5.7</version></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
