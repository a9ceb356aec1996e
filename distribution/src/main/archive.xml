<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>product</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/braggline</directory>
      <outputDirectory>.</outputDirectory>
      <fileMode>0644</fileMode>
      <excludes>
        <exclude>bin/</exclude>
        <!-- What the checkout's launcher keeps for this machine. -->
        <exclude>.built</exclude>
        <exclude>lib/classes.*</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/braggline/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
</assembly>
