<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.braggline</groupId>
    <artifactId>braggline</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>plugin-qc</artifactId>
  <name>Quality control</name>
  <description>Noise, Bragg lines, hourly averages, swell peaks and the tests of maps</description>

  <dependencies>
    <dependency>
      <groupId>org.braggline</groupId>
      <artifactId>api</artifactId>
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
