<?xml version="1.0" encoding="utf-8"?>
<uws:jobs xmlns:uws="http://www.ivoa.net/xml/UWS/v1.0" xmlns:xlink="http://www.w3.org/1999/xlink" version="1.1">
{% for job in jobs %}<uws:jobref id="{{ job.name }}" xlink:href="{{ job.address }}">
  <uws:phase>{{ job.phase }}</uws:phase>
  {% if job.parameters.runid %}<uws:runId>{{ job.parameters.runid }}</uws:runId>{% endif %}
  <uws:creationTime>{{ job.created }}</uws:creationTime>
</uws:jobref>{% endfor %}
</uws:jobs>
