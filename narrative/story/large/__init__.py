"""Stories with a large cast, whose cost follows the size of the plot and not of the world."""
