<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.karez.engine"><category name="karez"/></feature>
  <feature id="org.karez.desktop"><category name="karez"/></feature>
  <feature id="org.karez.sdk"><category name="karez"/></feature>
  <category-def name="karez" label="Karez"/>
</site>
