"""Problems and solutions in the notation of the Sabre narrative planner (Ware and Siler)."""
