<?xml version="1.0" encoding="UTF-8"?>
<!-- The jars of the Elasticsearch node that the tests start. Nothing is built or published from here. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>kql-query-bar</groupId>
  <artifactId>elasticsearch-node</artifactId>
  <version>0</version>

  <properties>
    <engine.version>9.5.3</engine.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.elasticsearch</groupId>
      <artifactId>elasticsearch</artifactId>
      <version>${engine.version}</version>
    </dependency>
    <dependency>
      <groupId>org.elasticsearch.plugin</groupId>
      <artifactId>transport-netty4</artifactId>
      <version>${engine.version}</version>
    </dependency>
    <dependency>
      <groupId>org.elasticsearch.plugin</groupId>
      <artifactId>x-pack-kql</artifactId>
      <version>${engine.version}</version>
    </dependency>
  </dependencies>
</project>
