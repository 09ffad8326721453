CREATE TABLE plugin_seams__mark (id serial PRIMARY KEY, tour text NOT NULL, seam text NOT NULL);
