<uws:parameters{% if is_root %} xmlns:uws="http://www.ivoa.net/xml/UWS/v1.0" xmlns:xlink="http://www.w3.org/1999/xlink"{% endif %}>
{% for key, value in parameters.items %}<uws:parameter id="{{ key }}">{{ value }}</uws:parameter>{% endfor %}
</uws:parameters>
