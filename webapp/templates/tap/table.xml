<{% if is_root %}vosi:table xmlns:vosi="http://www.ivoa.net/xml/VOSITables/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"{% else %}table{% endif %} type="{{ table.is_view|yesno:'view,table' }}">
<name>{{ table.name }}</name>
<description>{{ table.description }}</description>
{% for column in table.columns %}<column std="{{ column.std|yesno:'true,false' }}">
  <name>{{ column.column_name }}</name>
  {% if column.description %}<description>{{ column.description }}</description>{% endif %}
  {% if column.unit %}<unit>{{ column.unit }}</unit>{% endif %}
  {% if column.ucd %}<ucd>{{ column.ucd }}</ucd>{% endif %}
  <dataType xsi:type="vs:VOTableType"{% if column.arraysize %} arraysize="{{ column.arraysize }}"{% endif %}{% if column.xtype %} extendedType="{{ column.xtype }}"{% endif %}>{{ column.datatype }}</dataType>
  {% if column.indexed %}<flag>indexed</flag>{% endif %}
</column>{% endfor %}
{% for link in table.links %}<foreignKey>
  <targetTable>{{ link.target_table }}</targetTable>
  <fkColumn><fromColumn>{{ link.from_column }}</fromColumn><targetColumn>{{ link.target_column }}</targetColumn></fkColumn>
</foreignKey>{% endfor %}
</{% if is_root %}vosi:{% endif %}table>
