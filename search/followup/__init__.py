"""The targeted search: is there a burst at the time and place of an outside event?"""
