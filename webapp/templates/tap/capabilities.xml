<?xml version="1.0" encoding="utf-8"?>
<vosi:capabilities xmlns:vosi="http://www.ivoa.net/xml/VOSICapabilities/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:tr="http://www.ivoa.net/xml/TAPRegExt/v1.0">
  <capability standardID="ivo://ivoa.net/std/TAP" xsi:type="tr:TableAccess">
    <interface role="std" version="1.1" xsi:type="vs:ParamHTTP"><accessURL use="base">{{ service }}</accessURL></interface>
    <language>
      <name>ADQL</name>
      <version ivo-id="ivo://ivoa.net/std/ADQL#v2.0">2.0</version>
      <version ivo-id="ivo://ivoa.net/std/ADQL#v2.1">2.1</version>
      <languageFeatures type="ivo://ivoa.net/std/TAPRegExt#features-udf">
        <feature>
          <form>skymap_level(run VARCHAR, met DOUBLE, ra DOUBLE, dec DOUBLE) -&gt; DOUBLE</form>
          <description>The credible level of a position in the sky map of the candidate with this run and met. Its 90% region holds the position if the level is at most 0.9.</description>
        </feature>
      </languageFeatures>
      {% for kind, forms in features.items %}<languageFeatures type="ivo://ivoa.net/std/TAPRegExt#features-{{ kind }}">
        {% for form in forms %}<feature><form>{{ form }}</form></feature>{% endfor %}
      </languageFeatures>{% endfor %}
    </language>
    <outputFormat ivo-id="ivo://ivoa.net/std/TAPRegExt#output-votable-td"><mime>application/x-votable+xml</mime><alias>votable</alias></outputFormat>
    <outputFormat><mime>text/csv;header=present</mime><alias>csv</alias></outputFormat>
    <outputFormat><mime>text/tab-separated-values</mime><alias>tsv</alias></outputFormat>
    <uploadMethod ivo-id="ivo://ivoa.net/std/TAPRegExt#upload-inline"/>
    <uploadMethod ivo-id="ivo://ivoa.net/std/TAPRegExt#upload-http"/>
    <retentionPeriod><default>{{ lifetime }}</default><hard>{{ lifetime }}</hard></retentionPeriod>
    <executionDuration><default>{{ limits.seconds }}</default><hard>{{ limits.seconds }}</hard></executionDuration>
    <outputLimit><default unit="row">{{ limits.rows }}</default><hard unit="row">{{ limits.rows }}</hard></outputLimit>
    <uploadLimit><hard unit="byte">{{ largest_upload }}</hard></uploadLimit>
  </capability>
  <capability standardID="ivo://ivoa.net/std/VOSI#capabilities">
    <interface role="std" xsi:type="vs:ParamHTTP"><accessURL use="full">{{ service }}/capabilities</accessURL></interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/VOSI#availability">
    <interface role="std" xsi:type="vs:ParamHTTP"><accessURL use="full">{{ service }}/availability</accessURL></interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/VOSI#tables-1.1">
    <interface role="std" xsi:type="vs:ParamHTTP"><accessURL use="base">{{ service }}/tables</accessURL></interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/DALI#examples">
    <interface xsi:type="vr:WebBrowser"><accessURL use="full">{{ service }}/examples</accessURL></interface>
  </capability>
</vosi:capabilities>
