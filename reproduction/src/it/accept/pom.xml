<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.afscn.it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>
  <artifactId>accept</artifactId>
  <packaging>pom</packaging>
  <properties>
    <declarations>afscn</declarations>
  </properties>
</project>
