<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.reports.reports">
    <report id="prices" name="Prices" kind="table" class="org.karez.ui.tests.PriceReport">
      <parameter id="price" label="Price" type="number" unit="EUR/m" default="2"/>
    </report>
  </extension>
</plugin>
