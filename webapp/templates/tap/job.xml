<?xml version="1.0" encoding="utf-8"?>
<uws:job xmlns:uws="http://www.ivoa.net/xml/UWS/v1.0" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1.1">
<uws:jobId>{{ name }}</uws:jobId>
{% if parameters.runid %}<uws:runId>{{ parameters.runid }}</uws:runId>{% endif %}
<uws:ownerId xsi:nil="true"/>
<uws:phase>{{ phase }}</uws:phase>
<uws:quote xsi:nil="true"/>
<uws:creationTime>{{ created }}</uws:creationTime>
{% if started %}<uws:startTime>{{ started }}</uws:startTime>{% else %}<uws:startTime xsi:nil="true"/>{% endif %}
{% if ended %}<uws:endTime>{{ ended }}</uws:endTime>{% else %}<uws:endTime xsi:nil="true"/>{% endif %}
<uws:executionDuration>{{ seconds }}</uws:executionDuration>
<uws:destruction>{{ destruction }}</uws:destruction>
{% include "tap/parameters.xml" %}{% include "tap/results.xml" %}
{% if error %}<uws:errorSummary type="fatal" hasDetail="true"><uws:message>{{ error }}</uws:message></uws:errorSummary>{% endif %}
</uws:job>
