class Menu:
    def __init__(self, iface):
        pass

    def remove(self):
        pass
