"""`spread`: fiction by juxtaposition, after Jasmine Otto's Exul Mater."""
