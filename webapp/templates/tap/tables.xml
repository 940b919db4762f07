<?xml version="1.0" encoding="utf-8"?>
<vosi:tableset xmlns:vosi="http://www.ivoa.net/xml/VOSITables/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1">
{% for schema in schemas %}<schema>
  <name>{{ schema.name }}</name>
  <description>{{ schema.description }}</description>
  {% for table in schema.tables %}{% include "tap/table.xml" %}{% endfor %}
</schema>{% endfor %}
</vosi:tableset>
