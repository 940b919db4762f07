<uws:results{% if is_root %} xmlns:uws="http://www.ivoa.net/xml/UWS/v1.0" xmlns:xlink="http://www.w3.org/1999/xlink"{% endif %}>
{% if phase == "COMPLETED" %}<uws:result id="result" xlink:href="{{ address }}/results/result"/>{% endif %}
</uws:results>
