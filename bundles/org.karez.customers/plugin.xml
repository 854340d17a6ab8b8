<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.model.checks">
    <check id="customers" class="org.karez.customers.CustomerCheck"/>
  </extension>
  <extension point="org.karez.reports.reports">
    <report id="customers" name="%report.name" description="%report.description" kind="document"
            class="org.karez.customers.CustomersReport">
      <parameter id="min-pressure" label="%report.minimum" type="pressure" limit="minimum-pressure"/>
      <parameter id="all" label="%report.all" type="flag"/>
    </report>
  </extension>
</plugin>
