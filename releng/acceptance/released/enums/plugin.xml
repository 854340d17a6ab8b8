<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.reports.reports">
    <report id="tour" name="Tour of the results" kind="table" class="com.example.enums.ResultsTour"/>
  </extension>
</plugin>
