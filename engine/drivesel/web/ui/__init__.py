"""What the component shows, worded on the server. These routes are private: they change with the component."""
