"""Canada's grey seal herds, as a case of the seal engine. This is not DFO's grey seal model."""
