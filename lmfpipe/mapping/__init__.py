"""The mapping language, and the engine that turns staged tables into XML by it."""
