<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.braggline</groupId>
    <artifactId>braggline</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>benchmarks</artifactId>
  <name>Braggline benchmarks</name>
  <description>Times whole runs through Felix</description>

  <dependencies>
    <dependency>
      <groupId>org.braggline</groupId>
      <artifactId>runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
