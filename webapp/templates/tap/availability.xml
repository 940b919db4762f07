<?xml version="1.0" encoding="utf-8"?>
<availability xmlns="http://www.ivoa.net/xml/VOSIAvailability/v1.0">
  <available>{{ fault|yesno:"false,true,true" }}</available>
  {% if fault %}<note>{{ fault }}</note>{% endif %}
</availability>
