<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.afscn</groupId>
    <artifactId>afscn</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>reproduction</artifactId>

  <name>AFSCN reproduction</name>
  <description>The paper as data: studies, published values, deviations, claims and the best-known baseline.</description>
</project>
