<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.braggline</groupId>
    <artifactId>braggline</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>plugin-report</artifactId>
  <name>Report</name>
  <description>A page of maps and spectra for every run, and its server</description>

  <dependencies>
    <dependency>
      <groupId>org.braggline</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.braggline</groupId>
      <artifactId>results</artifactId>
    </dependency>
    <dependency>
      <groupId>org.braggline</groupId>
      <artifactId>kernels</artifactId>
    </dependency>
    <dependency>
      <groupId>org.braggline</groupId>
      <artifactId>physics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.braggline</groupId>
      <artifactId>testkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>leaflet</artifactId>
      <version>1.9.4</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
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
