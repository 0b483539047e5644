<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rdfpath</groupId>
    <artifactId>rdfpath-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>rdfpath-schemas</artifactId>
  <description>The Avro records that RDFPath reads and writes.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.avro</groupId>
      <artifactId>avro</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/avro</directory><targetPath>org/rdfpath/schemas</targetPath></resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.apache.avro</groupId>
        <artifactId>avro-maven-plugin</artifactId>
        <version>${avro.version}</version>
        <executions>
          <execution>
            <goals><goal>schema</goal></goals>
            <configuration>
              <stringType>String</stringType>
              <templateDirectory>${project.basedir}/src/main/velocity/</templateDirectory>
              <!-- Records that others refer to are read first. A class is generated anew only
                   when its own file changes, so after a change to these, clean. -->
              <imports>
                <import>${project.basedir}/src/main/avro/Term.avsc</import>
                <import>${project.basedir}/src/main/avro/EncodedPath.avsc</import>
                <import>${project.basedir}/src/main/avro/DecodedPath.avsc</import>
              </imports>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
