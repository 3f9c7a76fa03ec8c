<?xml version="1.0" encoding="UTF-8"?>
<!-- Built by the harness, which sets boot.version, starter.version and starter. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.acme</groupId>
  <artifactId>app</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-dependencies</artifactId>
        <version>${boot.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>app</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <version>${boot.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>repackage</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>starter</id>
      <activation>
        <property>
          <name>flavour</name>
          <value>starter</value>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.thinking</groupId>
          <artifactId>thinking-spring-boot-starter</artifactId>
          <version>${starter.version}</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>lean</id>
      <activation>
        <property>
          <name>flavour</name>
          <value>lean</value>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.thinking</groupId>
          <artifactId>thinking-spring-boot-autoconfigure</artifactId>
          <version>${starter.version}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
