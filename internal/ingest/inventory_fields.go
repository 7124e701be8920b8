package ingest

import (
	"slareport/internal/ingest/columns"
	"slareport/internal/model"
)

const netBox = "NetBox"

func coordinate(ends, axis string) string {
	names := either(ends, axis)
	return names[len(ends):]
}

const (
	aEnd       = "a, a end, origin, origen, origem"
	zEnd       = "z, b, z end, b end, destination, destino"
	latitudes  = "lat, latitude, latitud"
	longitudes = "lon, lng, long, longitude, longitud"
)

var inventorySchema = &columns.Schema{
	Name: string(Inventory), OtherSheets: otherSheets(Inventory), Unlike: []*columns.Schema{outageSchema, routeSchema, eventSchema},
	Needs: [][]columns.Field{{fID}},
	Specs: []columns.Spec{
		{Field: fID, Name: "id", Names: elementNames + ", identifier, identificador", Weak: looseElementNames + ", code, codigo"},
		{Field: fName, Name: "name", Type: columns.Prose, Names: "nombre, nome", Weak: "circuit name, label, description, descripcion, descricao"},
		{Field: fCustomer, Name: "customer", Names: "customer name, client, tenant, cliente, nombre cliente, nome cliente"},
		{Field: fProvider, Name: "provider", Names: "carrier, supplier, proveedor, provedor, fornecedor", Weak: "operator, vendor, operador, operadora"},
		{Field: fCountry, Name: "country", Names: "pais, country code"},
		{Field: fObjective, Name: "objective", Names: "objectives, objetivo, objetivos", Weak: "sla, sla target, availability target, target, meta"},
		{Field: fLength, Name: "length_km", Type: columns.Length,
			Names: "length, route length, cable length, longitud ruta, comprimento, extensao",
			Weak:  "distance, distancia, longitud, route, km, miles"},
		{Field: fLengthUnit, Name: "length_unit", Names: "distance unit, unidad longitud, unidad distancia, unidade distancia"},
		{Field: fAir, Name: "air_km", Type: columns.Length, Names: "air distance, air route distance, great circle distance, distancia aerea", Weak: "air"},
		{Field: fALat, Name: "a_lat", Type: columns.Angle, Names: coordinate(aEnd, latitudes)},
		{Field: fALon, Name: "a_lon", Type: columns.Angle, Names: coordinate(aEnd, longitudes)},
		{Field: fZLat, Name: "z_lat", Type: columns.Angle, Names: coordinate(zEnd, latitudes)},
		{Field: fZLon, Name: "z_lon", Type: columns.Angle, Names: coordinate(zEnd, longitudes)},
		{Field: fMedium, Name: "medium", Names: "medio, meio, transmission medium, medio transmision, meio transmissao"},
		{Field: fServiceFrom, Name: "in_service_from", Type: columns.Day,
			Names: "service start, in service since, in service date, en servicio desde, fecha alta, inicio servicio, em servico desde, data ativacao",
			Weak:  "install date, installation date, installed, activation date, alta, fecha instalacion, data instalacao"},
		{Field: fServiceTo, Name: "in_service_to", Type: columns.Day,
			Names: "service end, in service until, en servicio hasta, fecha baja, fin servicio, em servico ate, data desativacao",
			Weak:  "termination date, terminates, decommissioned, cease date, baja"},
		{Field: fServiceHours, Name: "service_hours", Names: "calendar, horario servicio, calendario, horario servico"},
		{Field: fFee, Name: "monthly_fee", Type: columns.Money,
			Names: "mrc, monthly charge, monthly price, cuota mensual, tarifa mensual, cargo mensual, renta mensual, mensualidad, mensalidade, valor mensal"},
		{Field: fCurrency, Name: "currency", Names: "moneda, divisa, moeda"},
		{Field: fSwitchUR, Name: "switch_ur", Type: columns.Share},
		{Field: fSwitchOI, Name: "switch_oi", Type: columns.Number},
		{Field: fDesignLoad, Name: "design_load", Type: columns.Share, Names: "carga diseno, carga projeto"},
		// Not "observación": in Spanish and Portuguese that heads a column of remarks.
		{Field: fObservation, Name: "observation"},
	},
	Profiles: []columns.Profile{
		{Name: netBox, Headers: []string{"cid, circuit id", "provider", "type", "status"}, Columns: map[columns.Field]string{fID: "cid, circuit id"}},
		{Name: netBox, Headers: []string{"cid, circuit id", "provider", "tenant"}, Columns: map[columns.Field]string{fID: "cid, circuit id"}},
		{Name: netBox, Headers: []string{"cid", "provider"}, Columns: map[columns.Field]string{fID: "cid"}},
	},
}

var (
	media = keywords(map[model.Medium]string{
		model.Terrestrial: "terrestrial, land, fibre, fiber, terrestre, fibra, fibra optica",
		model.Submarine:   "submarine, subsea, undersea, submarino, submarina",
		model.Satellite:   "satellite, satelite, satelital, vsat",
		model.Radio:       "radio, microwave, wireless, radioenlace, microondas, micro-ondas",
	})
	observations = keywords(map[bool]string{false: "continuous, continua, continuo", true: "sampled, muestreo, muestreada, muestreado, amostrada, amostragem"})
)
