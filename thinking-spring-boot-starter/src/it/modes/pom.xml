<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.acme</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>modes</artifactId>
  <description>One suite under each way of forking, in parallel, and followed by Failsafe: the results are the same.</description>

  <properties>
    <maven.test.failure.ignore>true</maven.test.failure.ignore>
    <surefire.rerunFailingTestsCount>1</surefire.rerunFailingTestsCount>
    <maven-failsafe-plugin.version>@consumer.surefire@</maven-failsafe-plugin.version>
  </properties>
</project>
