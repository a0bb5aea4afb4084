"""What is known of stations: codes, sensors, orientation, responses, inventories and positions."""
