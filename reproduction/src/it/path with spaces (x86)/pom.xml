<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.afscn.it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>
  <artifactId>spaces</artifactId>
  <packaging>pom</packaging>
  <properties>
    <declarations>my studies (new)</declarations>
    <afscn.data>my days (new)</afscn.data>
    <afscn.output>my results (new)</afscn.output>
    <afscn.store>my runs (100% new)</afscn.store>
  </properties>
</project>
