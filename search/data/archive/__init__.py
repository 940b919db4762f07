"""The GBM archive: its layout, a patient client, a bounded cache, and a source of segments."""
