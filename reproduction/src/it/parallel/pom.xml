<?xml version="1.0" encoding="UTF-8"?>
<!-- It has no parent, so that it does not run the plugin and fill the store before its modules start. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.afscn.it</groupId>
  <artifactId>parallel</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>one</module>
    <module>two</module>
  </modules>
</project>
