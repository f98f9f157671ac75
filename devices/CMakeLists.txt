# The device layer.
