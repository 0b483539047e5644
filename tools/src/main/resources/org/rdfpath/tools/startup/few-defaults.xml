<?xml version="1.0"?>
<!-- The default that Hadoop's local runner needs and its code lacks; see DefaultFiles. -->
<configuration>
  <property>
    <name>fs.AbstractFileSystem.file.impl</name>
    <value>org.apache.hadoop.fs.local.LocalFs</value>
  </property>
</configuration>
